/** The bundler imports a problem as its text. */
declare module '*.p' {
  const text: string;
  export default text;
}

declare module '*.smt2' {
  const text: string;
  export default text;
}

declare module '*.in' {
  const text: string;
  export default text;
}
