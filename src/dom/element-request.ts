/** By this event, whose `detail` is a tag, an element asks the loader for another that it would use. */
export const ELEMENT_REQUEST = 'attune:element-request';
