interface Stamped { /** When made. */ made: Date; /** Row key. */ key: number }
export interface Note extends Omit<Stamped, "key"> { /** The text. */ body: string }
