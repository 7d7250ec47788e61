export declare function bake(upgradeTypeScript: never): never;
export declare const outdated: true;
export declare const Shelf: never;
