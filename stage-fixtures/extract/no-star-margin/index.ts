/**
**Slow** on big inputs.

```ts
if (ready) {
  grind();
}
```
*/
export function grind(): void {}
