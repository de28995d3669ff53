import type { Rules } from '../../rules/options/fields.js';
import type { SameName } from '../../text/bridge.js';
import type { ByteWalker } from '../../text/byte-walker.js';

/** What became of an input. `--report` shows these words. */
export type FileOutcome = 'written' | 'unchanged' | 'would-change' | 'skipped' | 'failed';

/** The members that `--duplicates` has removed, and the first of them. */
interface Removed {
  count: number;
  example?: (SameName & { readonly survivor: string | undefined }) | undefined;
}

/** The counts of a run. What goes into an output counts as written only once that output is known to stay. */
export class Counts {
  readonly records = { read: 0, written: 0, rejected: 0 };
  readonly files: Record<FileOutcome, number> = { written: 0, unchanged: 0, 'would-change': 0, skipped: 0, failed: 0 };
  readonly removed: Record<'written' | 'would-change', Removed> = {
    written: { count: 0 },
    'would-change': { count: 0 },
  };
  private unsettled: Removed & { records: number } = { records: 0, count: 0 };

  /** Gives a function that counts what the walker has done since now, or since the function's last call. */
  follow(walker: ByteWalker, { duplicates }: Rules): () => void {
    let [records, removed] = [walker.recordCount, walker.removedCount];
    return () => {
      const { recordCount, removedCount, firstDuplicate } = walker;
      this.records.read += recordCount - records;
      this.unsettled.records += recordCount - records;
      this.unsettled.count += removedCount - removed;
      if (removedCount > removed)
        this.unsettled.example ??= firstDuplicate && { ...firstDuplicate, survivor: duplicates };
      [records, removed] = [recordCount, removedCount];
    };
  }

  /** Says what became of all that has been counted since the last call. */
  settle(outcome: FileOutcome): void {
    const { records, count, example } = this.unsettled;
    this.unsettled = { records: 0, count: 0 };
    if (outcome === 'written') this.records.written += records;
    if (outcome !== 'written' && outcome !== 'would-change') return;
    this.removed[outcome].count += count;
    this.removed[outcome].example ??= example;
  }
}
