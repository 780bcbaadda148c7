/** The picker and the editor, and the drafts behind them. */
import { byId } from './dom';
import { Drafts } from './drafts';
import { Editor } from './editor';
import { type Sample, SAMPLES } from './samples';

export interface ProblemListener {
  onEdit(): void;
  onPick(): void;
}

export class ProblemPane {
  readonly editor = new Editor(byId('editor', HTMLElement), () => this.save());
  private readonly drafts = new Drafts();
  private readonly picker = byId('sample', HTMLSelectElement);
  private readonly restore = byId('restore', HTMLButtonElement);
  private readonly warning = byId('unsaved', HTMLElement);

  constructor(private readonly listener: ProblemListener) {
    this.picker.append(...SAMPLES.map(({ id, title }) => new Option(title, id)));
    this.picker.value = this.drafts.open.id;
    this.open();

    this.picker.addEventListener('change', () => {
      this.open();
      listener.onPick();
    });
    this.restore.addEventListener('click', () => {
      this.editor.replace(this.sample.text);
      this.editor.focus();
    });
    addEventListener('storage', () => this.followOtherTab());
    addEventListener('beforeunload', (event) => this.drafts.areAtRisk && event.preventDefault());
  }

  private get sample(): Sample {
    return SAMPLES[this.picker.selectedIndex];
  }

  private open(): void {
    this.drafts.open = this.sample;
    this.editor.open(this.drafts.textOf(this.sample));
    byId('aim', HTMLSelectElement).value = this.sample.aim ?? 'any';
    this.showWhatIsEdited();
  }

  private save(): void {
    this.drafts.save(this.sample, this.editor.text);
    this.showWhatIsEdited();
    this.listener.onEdit();
  }

  /** Otherwise the next key pressed here would overwrite all that was typed there. */
  private followOtherTab(): void {
    const text = this.drafts.textOf(this.sample);
    if (text !== this.editor.text) this.editor.open(text);
    this.showWhatIsEdited();
    this.listener.onEdit();
  }

  private showWhatIsEdited(): void {
    const isEdited = (sample: Sample): boolean => sample.text !== '' && this.drafts.textOf(sample) !== sample.text;
    SAMPLES.forEach((sample, index) => {
      this.picker.options[index].text = isEdited(sample) ? `${sample.title} (edited)` : sample.title;
    });
    this.restore.hidden = !isEdited(this.sample);
    this.warning.hidden = !this.drafts.areAtRisk;
  }
}
