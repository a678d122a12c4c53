// Gives back the slow part of a curve that the amplifier's coupling took away.

/** Moves the coupling's corner from `lowHz` down to `restoredHz`. It starts again after a gap. */
export class Restorer {
  private readonly share: number;
  private readonly kept: number;
  private lost = 0;

  constructor(rateHz: number, lowHz: number, restoredHz: number) {
    this.share = (2 * Math.PI * Math.max(0, lowHz - restoredHz)) / rateHz;
    this.kept = Math.exp((-2 * Math.PI * restoredHz) / rateHz);
  }

  next(value: number): number {
    const step = this.share * value;
    this.lost = this.kept * this.lost + step || 0;
    return value + this.lost - step / 2;
  }
}
