// The shape of api.json. api.schema.json says the same to its readers, and a field stays once it has shipped.

export interface Api {
  $schema: string;
  version: number;
  package: { name: string; version: string };
  packages?: { name: string; version: string }[] | undefined;
  modules: ApiModule[];
  guides: ApiText[];
  outline?: ApiOutlineItem[] | undefined;
}

export interface ApiOutlineItem {
  title: string;
  url?: string | undefined;
  items: ApiOutlineItem[];
}

export interface ApiModule {
  name: string;
  from: string;
  package?: string | undefined;
  url: string;
  import: string;
  description: string;
  sections: ApiText[];
  tags: ApiTag[];
  entries: ApiEntry[];
  groups?: { title: string; description: string; entries: string[] }[] | undefined;
  unexported?: ApiEntry[] | undefined;
}

export interface ApiEntry {
  name: string;
  title?: string | undefined;
  usage?: string | undefined;
  kind: string;
  url: string;
  description: string;
  import?: string | undefined;
  since?: string | undefined;
  deprecated?: string | undefined;
  static?: true | undefined;
  defaultExport?: true | undefined;
  inheritedFrom?: string | undefined;
  tags: ApiTag[];
  signatures: ApiSignature[];
  calls?: ApiSignature[] | undefined;
  typeOnly?: true | undefined;
  addsTo?: string | undefined;
  only?: string | undefined;
  constraint?: true | undefined;
  members: ApiEntry[];
  paths?: ApiEntry[] | undefined;
}

export interface ApiSignature {
  text: string;
  description: string;
  deprecated?: string | undefined;
  typeParams?: ApiParam[] | undefined;
  params: ApiParam[];
  fields?: ApiParam[] | undefined;
  initialValue?: string | undefined;
  decorators?: string[] | undefined;
  bags?: ApiBag[] | undefined;
  returns?: { type: string; description: string } | undefined;
  tags?: ApiTag[] | undefined;
  references?: ApiReference[] | undefined;
}

export interface ApiReference {
  name: string;
  kind: string;
  url?: string | undefined;
  from?: string | undefined;
  file?: string | undefined;
  as?: string | undefined;
}

export interface ApiParam {
  name: string;
  type: string;
  optional: boolean;
  rest?: true | undefined;
  default?: string | undefined;
  only?: string | undefined;
  constraint?: true | undefined;
  description: string;
}

export interface ApiBag {
  name: string;
  fields: (ApiParam & { url: string; references?: ApiReference[] | undefined })[];
  unlisted: string[];
  alternatives?: string[] | undefined;
}

export interface ApiTag {
  name: string;
  description: string;
}

export interface ApiText {
  title: string;
  url: string;
  description: string;
}
