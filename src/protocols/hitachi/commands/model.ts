/** What a Hitachi model has beyond the commands that all of them share. */
export interface Model {
  /** PICTURE POSITION: the picture moves up and down. */
  readonly verticalPosition?: boolean;
  /** PICT.POSIT.H: the picture moves left and right. */
  readonly horizontalPosition?: boolean;
  /** What later models add: inputs, the shade, a motorized lens, lasers, geometry and more. */
  readonly later?: boolean;
}
