/** Training examples travel from a tuning process as JSON, with their arrays in base64. */
import type { Examples } from '../../saturation/learned/examples';

export type EncodedExamples = Readonly<Record<keyof Examples, string>>;

export function encodeExamples({ features, costs }: Examples): EncodedExamples {
  const text = ({ buffer }: ArrayBufferView): string => Buffer.from(buffer).toString('base64');
  return { features: text(features), costs: text(costs) };
}

export function decodeExamples({ features, costs }: EncodedExamples): Examples {
  // A small Buffer lies in a shared pool, so its bytes are copied.
  const bytes = (text: string): Uint8Array => new Uint8Array(Buffer.from(text, 'base64'));
  return { features: bytes(features), costs: new Float32Array(bytes(costs).buffer) };
}
