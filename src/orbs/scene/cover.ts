/** The style of an element that fills the background's box. */
export const COVER = 'position:absolute;inset:0;width:100%;height:100%';
