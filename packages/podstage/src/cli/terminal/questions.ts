import { createInterface } from "node:readline/promises";

export interface Questions {
  /** Asks until the answer starts with one of some letters. It is `q` if the person quits, or the input ends. */
  answer(question: string, letters: string): Promise<string>;
  close(): void;
}

export function isInteractive(): boolean {
  return process.stdin.isTTY && process.stdout.isTTY;
}

export function openQuestions(): Questions {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const lines = terminal[Symbol.asyncIterator]();
  return {
    async answer(question, letters) {
      for (;;) {
        terminal.setPrompt(question);
        terminal.prompt();
        const { value = "q" } = await lines.next();
        const letter = value.trim().toLowerCase().charAt(0);
        if (letter !== "" && `${letters}q`.includes(letter)) return letter;
      }
    },
    close: () => terminal.close(),
  };
}
