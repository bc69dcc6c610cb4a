// Generated from the Rust types by scripts/formats.

/**
 * The way a blade runs.
 */
export type Direction = "rip" | "cross";
/**
 * How good a plan is known to be.
 */
export type Status = "optimal" | "feasible";
/**
 * What keeps a part from fitting.
 */
export type Obstacle = "grain" | "trim" | "size";
/**
 * Why a part is not cut.
 */
export type Reason = "fits no stock" | "stock ran out";
/**
 * The unit of the plain numbers in a job and its plan.
 */
export type Unit = "mm" | "cm" | "m" | "in";
/**
 * A length, a quantity or a price: a number, or text such as `2.4 m` or `23 5/8`.
 */
export type Entry = number | string;
export type FirstCut = "any" | "rip" | "cross";
export type Kind = "linear" | "sheet";
/**
 * The length that cutting and banding are priced by.
 */
export type Per = "m" | "ft";
/**
 * Stock is either to buy or owned.
 */
export type ShoppingItem = "buy" | "owned" | "banding" | "cutting";

/**
 * Advised lengths beside the stock that a lot has now. Owned stock is used on both sides, and is
 * not bought.
 */
export interface Comparison {
  /**
   * Whether to keep the present stock, as the advised lengths would be no gain.
   */
  keep: boolean;
  /**
   * The length or area that the present plan buys.
   */
  presentMaterial: number;
  /**
   * The plan on the lot's own stock. If it leaves parts unplaced, its figures are for less than
   * the whole order.
   */
  presentPlan: LotPlan;
  /**
   * What the present plan costs, with banding and cutting.
   */
  presentTotal?: number;
  /**
   * The price of each advised length, in proportion to that of the first bought stock. The list
   * is empty if the lot has no prices.
   */
  prices: number[];
  /**
   * What the advised plan costs at those prices, with banding and cutting.
   */
  total?: number;
}
/**
 * The plan for one material.
 */
export interface LotPlan {
  /**
   * A proven lower bound on the cost of cutting all parts that fit the stock.
   */
  bound: number;
  /**
   * The price of the stock used or, with no prices, the length or area bought.
   */
  cost: number;
  /**
   * The method that made it.
   */
  method: string;
  /**
   * The lot's name.
   */
  name: string;
  /**
   * The ways in which bars or sheets are cut. None is listed twice.
   */
  patterns: Pattern[];
  /**
   * Whether it is proven best.
   */
  status: Status;
  /**
   * The parts that are not cut.
   */
  unplaced: Unplaced[];
  /**
   * The parts' length or area over that of the stock used, from 0 to 1.
   */
  yield: number;
}
/**
 * One way to cut a bar or sheet.
 */
export interface Pattern {
  /**
   * How many bars or sheets are cut this way.
   */
  count: number;
  /**
   * The cut tree, in sawing order: each cut names the panel that it divides.
   */
  cuts: Cut[];
  /**
   * The remainders that reach the lot's `minOffcut`.
   */
  offcuts: Region[];
  /**
   * Where the parts lie.
   */
  pieces: Piece[];
  /**
   * An index into the lot's stock rows.
   */
  stock: number;
}
/**
 * One pass of the saw, right across the panel in hand.
 */
export interface Cut {
  /**
   * The x of a cross cut or the y of a rip. The blade takes one kerf from here on.
   */
  at: number;
  /**
   * The way the blade runs.
   */
  direction: Direction;
  /**
   * The piece of stock that is divided.
   */
  panel: Region;
  /**
   * The stage that it belongs to, counted from 1. The cuts that take off the lot's trims have 0.
   */
  stage: number;
}
/**
 * A stretch of a bar or a rectangle of a sheet.
 */
export interface Region {
  /**
   * The size along x.
   */
  length: number;
  /**
   * The size along y. A bar has none.
   */
  width?: number;
  /**
   * The distance from the stock's left edge.
   */
  x: number;
  /**
   * The distance from a sheet's top edge. A bar has none.
   */
  y?: number;
}
/**
 * One copy of a part on a bar or sheet.
 */
export interface Piece {
  /**
   * An index into the lot's part rows.
   */
  part: number;
  /**
   * On a sheet, whether the part's length lies along y.
   */
  rotated?: boolean;
  /**
   * The distance from the stock's left edge.
   */
  x: number;
  /**
   * The distance from a sheet's top edge. A bar has none.
   */
  y?: number;
}
/**
 * Copies of a part that the plan does not cut.
 */
export interface Unplaced {
  /**
   * If the part fits no stock, this is what stands in the way.
   */
  cause?: Obstacle;
  /**
   * An index into the lot's part rows.
   */
  part: number;
  /**
   * How many are missing.
   */
  quantity: number;
  /**
   * Why they are not cut.
   */
  reason: Reason;
  /**
   * If the part fits no stock, this is the size, after trims, of the stock that comes nearest.
   */
  usable?: Extent;
}
/**
 * The size of a bar or sheet.
 */
export interface Extent {
  /**
   * The size along x.
   */
  length: number;
  /**
   * The size along y. A bar has none.
   */
  width?: number;
}
/**
 * The stock length to order for one material.
 */
export interface LotAdvice {
  /**
   * The comparison with the present stock. It is there only if the job's own stock was asked to
   * count.
   */
  comparison?: Comparison;
  /**
   * The lengths to order, the longest first. There are several only if more sizes were allowed
   * and they save something.
   */
  lengths: number[];
  /**
   * The length or area to be bought.
   */
  material: number;
  /**
   * The plan for those lengths. Its `stock` indices point into `lengths` and, with a
   * `comparison`, on into the lot's owned rows that are switched on. That stock has no prices,
   * so its cost is the material.
   */
  plan: LotPlan;
  /**
   * Whether it is proven that no choice in the range takes less.
   */
  status: Status;
  /**
   * Each length that was tried, from the shortest, and then the best of two sizes and of three.
   */
  tried: Trial[];
}
/**
 * The best that is known with some stock lengths.
 */
export interface Trial {
  /**
   * The number of bars or sheets that are bought.
   */
  count: number;
  /**
   * The stock lengths, the longest first.
   */
  lengths: number[];
  /**
   * Their length or area.
   */
  material: number;
}
/**
 * The stock length to order for each lot of a job.
 */
export interface Advice {
  /**
   * There is advice for each lot, in the job's order.
   */
  lots: LotAdvice[];
  /**
   * The job's unit.
   */
  unit: Unit;
  /**
   * The version of the format.
   */
  version: number;
}
/**
 * A tape for the edges of parts.
 */
export interface Band {
  /**
   * The supplier's product code.
   */
  code?: string;
  /**
   * The price of a metre or a foot.
   */
  cost?: Entry;
  name?: string;
  thickness?: Entry;
}
/**
 * For each edge, an index into the lot's bands.
 */
export interface Banding {
  bottom?: number;
  left?: number;
  right?: number;
  top?: number;
}
/**
 * One material. Lots never share stock.
 */
export interface Lot {
  bands?: Band[];
  firstCut?: FirstCut;
  /**
   * The width of the blade.
   */
  kerf?: Entry;
  kind: Kind;
  /**
   * The most stages of parallel cuts on a sheet. If it is left out, there is no limit.
   */
  maxStages?: Entry;
  /**
   * A remainder shorter or narrower than this is scrap.
   */
  minOffcut?: Entry;
  name?: string;
  parts?: Part[];
  prices?: Prices;
  stock?: Stock[];
  /**
   * Whether parts have their finished sizes, and are cut smaller by their bands.
   */
  subtractBanding?: boolean;
  /**
   * The thickness of the material, for labels and tables. It changes no plan.
   */
  thickness?: Entry;
  trim?: Trim;
}
/**
 * Something to be cut.
 */
export interface Part {
  banding?: Banding;
  /**
   * With `false`, the row is not read.
   */
  enabled?: boolean;
  length?: Entry;
  name?: string;
  /**
   * A remark that follows the piece to labels and files.
   */
  note?: string;
  /**
   * How many are needed. If it is left out, one is.
   */
  quantity?: Entry;
  /**
   * What identifies the piece, such as the customer's order, the cabinet or the position.
   */
  reference?: string;
  /**
   * Whether it may lie across the grain. If this is left out, it may.
   */
  rotate?: boolean;
  width?: Entry;
}
export interface Prices {
  /**
   * The price of one pass of the saw.
   */
  cut?: Entry;
  /**
   * The supplier's product code for that.
   */
  cutCode?: string;
  /**
   * The price of a metre or a foot of cut, on sheets.
   */
  cutLength?: Entry;
  /**
   * The supplier's product code for that.
   */
  cutLengthCode?: string;
  /**
   * The length that prices are for. If it is left out, it goes by the job's unit.
   */
  per?: Per;
}
/**
 * A bar or sheet to cut from.
 */
export interface Stock {
  /**
   * The supplier's product code.
   */
  code?: string;
  /**
   * The price of one. In a lot, all bought stock has one or none has.
   */
  cost?: Entry;
  /**
   * With `false`, the row is not read.
   */
  enabled?: boolean;
  length?: Entry;
  name?: string;
  /**
   * Whether the shop has it already, in which case it costs nothing.
   */
  owned?: boolean;
  /**
   * How many there are. If it is left out, there is no limit.
   */
  quantity?: Entry;
  width?: Entry;
}
/**
 * Bars have `start` and `end`, sheets the other four.
 */
export interface Trim {
  bottom?: Entry;
  end?: Entry;
  left?: Entry;
  right?: Entry;
  start?: Entry;
  top?: Entry;
}
/**
 * A supplier's materials, with their stock, prices and rules of cutting.
 */
export interface Catalogue {
  /**
   * A code of three letters, such as `EUR`.
   */
  currency?: string;
  /**
   * Each is a lot with a name of its own and no parts.
   */
  materials: Lot[];
  /**
   * Whether customers may give each part a `reference` and a `note`.
   */
  references?: boolean;
  unit?: Unit;
  version?: number;
}
/**
 * The parts that are needed, and the stock to be had.
 */
export interface Job {
  /**
   * A code of three letters, such as `EUR`.
   */
  currency?: string;
  /**
   * There is one lot for each material.
   */
  lots: Lot[];
  name?: string;
  unit?: Unit;
  version?: number;
}
/**
 * What to buy and how to cut it.
 */
export interface Plan {
  /**
   * There is one plan for each lot, in the job's order.
   */
  lots: LotPlan[];
  /**
   * The job's unit.
   */
  unit: Unit;
  /**
   * The version of the format.
   */
  version: number;
}
/**
 * One product.
 */
export interface ShoppingLine {
  /**
   * The supplier's product code, or empty.
   */
  code: string;
  /**
   * Of all.
   */
  cost?: number;
  item: ShoppingItem;
  /**
   * An index into the job's lots.
   */
  lot: number;
  /**
   * The lot's name.
   */
  material: string;
  per?: Per;
  /**
   * Of one, where there is a price.
   */
  price?: number;
  /**
   * A count or, with `per`, a length.
   */
  quantity: number;
  /**
   * Of a bar or sheet.
   */
  size?: Extent;
  /**
   * For people, in the planner's language.
   */
  title: string;
}
/**
 * All that a plan takes: stock, banding and cutting.
 */
export interface ShoppingList {
  /**
   * Empty if the job names none.
   */
  currency: string;
  lines: ShoppingLine[];
  /**
   * Of the lines that have a cost, in whole cents.
   */
  total: number;
  /**
   * Of the sizes.
   */
  unit: Unit;
}
