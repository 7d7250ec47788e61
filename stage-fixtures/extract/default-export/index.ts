/** Boils water. */
export default class Kettle {}
