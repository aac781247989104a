// The shapes that the server sends and the page keeps, for the JSDoc comments of every module.

type Value = null | number | boolean | string | Value[] | { [key: string]: Value };
type Values = Record<string, Value>;
type Texts = Record<string, string>;
type Child = Node | string | false | null | undefined | Child[];

interface Bounds { from?: number; above?: number; to?: number; below?: number }
interface Field {
  name: string; type: string; label: string; optional: boolean; description?: string; unit?: string; default?: Value; report?: number;
  one_of?: number[]; choices?: { key: string; label: string }[]; bands?: string; item?: Field; fields?: Field[];
}
interface Procedure { name: string; title: string; description?: string; inputs: Field[]; outputs: Field[] }
interface PackHeader {
  id: string; edition: string; name: string; title: string; provenance: string; partial?: string; extends?: string; replaces?: string[];
  in_force: { from: string | null; until: string | null };
}
interface Entry { key?: string[]; range?: Bounds; value?: Value; text?: string }
interface Item { kind: string; name: string; procedure?: string; label?: string; clause?: string; local: string; unit?: string; range?: Bounds; keys?: Field[]; entries: Entry[] }
interface Pack extends PackHeader { procedures: Procedure[]; items: Item[] }
interface Hints { example?: Values; bands: Record<string, number[]>; details: { name: string; label: string; hint: string | null }[] }
interface Forms {
  procedures: Record<string, Hints>; clause_words: Texts; upload_bytes: number;
  controls: Record<string, { label: string; choices: Texts }>; columns: Texts;
}

interface Place { file: string; sheet?: string; line?: number; column?: number; heading?: string }
interface Refusal { message: string; input?: string; band?: number; item?: number; clause?: string; place?: Place; remedies?: Remedy[] }
interface Note { text: string; clause?: string }
interface Outcome { outputs?: Values; notes?: Note[]; unchecked?: Note[]; error?: Refusal }
interface Named { id?: string; source?: Place }
interface Step {
  kind: string; name: string; label?: string; clause?: string; condition?: string; formula?: string; value: Value; unit?: string; reading?: string;
  origin?: { pack: string }; parts?: Step[];
}
interface Remedy { action: string; option: string; value: string; text: string }
interface Reading { code: string; severity: string; text: string; place: Place; remedies: Remedy[] }
/** Whether records come from several files, and from several sheets of one. */
interface Origins { files: boolean; sheets: boolean }
interface PackIdentity { id: string; edition: string; revision: number; hash: string; name: string }
interface Evaluation { pack: PackIdentity; editions?: PackIdentity[]; results: (Named & Outcome & { edition: string })[]; reading: Reading[] }
interface View { document: Evaluation; working?: Step[]; charts?: { title: string; svg: string; remark?: string }[] }
interface Compared extends Named {
  outcomes: Outcome[];
  comparisons: { changed: boolean; summary?: string; changes: { output: string; flip: boolean }[]; causes: { text: string }[] }[];
}
interface Totals {
  records: number; changed: number; unchanged: number; refused_by_first: number; refused_by_second: number; refused_by_both: number;
  flips: { name: string; first: Value; second: Value; count: number }[]; mismatches: string[]; unmodelled: string[];
}
interface Comparison { packs: PackIdentity[]; results: Compared[]; totals: Totals[]; reading: Reading[] }
interface Side { text: string; clause?: string }
interface Difference { name: string; label?: string; part?: string; aspect?: string; editorial: boolean; meaning?: string; first: Side | null; second: Side | null }
interface Diagnostic { code: string; severity: string; message: string; location: { file: string; line: number } }
interface ProblemDetails { detail: string; errors?: Refusal[]; diagnostics?: Diagnostic[]; reading?: Reading[] }
type PackSource = string | { name: string; yaml: string };

interface BandRange { from: number; to: number; octaves: boolean }
/** All that the user has typed for one procedure, by input. */
interface Draft {
  mode: string; texts: Texts; bands: Record<string, Texts>; ranges: Record<string, BandRange>; rows: Record<string, Texts[]>;
  pasted: string; common: Texts; columns: Texts; options: Texts; details: Texts; moreColumns?: string[];
}
/** All that the user has typed for a local rule. */
interface RuleDraft { header: Texts; cells: Texts; clauses: Texts }
/** One figure that a local rule may change. */
interface RuleCell { id: string; entry: Entry; row: string; column: string; was: Value; band?: string; member?: string }
/** The loaded descriptions of what is chosen. */
interface Scene { pack: Pack; procedure: Procedure; forms: Forms; inputs: Field[]; other?: Procedure; hasEditions?: boolean }
