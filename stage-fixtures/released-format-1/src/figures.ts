/** A plane figure. */
export abstract class Figure {
  /** What the figure is called. */
  label = "";
  /** The space inside it. */
  abstract area(): number;
  /** Says what it is. */
  describe(): string {
    return this.label;
  }
}

class Rounded {
  /** Whether it has no corners. */
  smooth = true;
}

/** A figure with four equal sides. */
export class Square extends Figure {
  constructor(readonly side: number) {
    super();
  }
  area(): number {
    return this.side ** 2;
  }
}

/** A round figure. */
export class Circle extends Rounded {}

/** A stretched circle. */
export class Oval extends Rounded {}

export interface Style {
  width: number;
}
