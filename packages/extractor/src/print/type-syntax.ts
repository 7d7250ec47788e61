// The kinds of node that the type printer knows.
import type * as ast from "typescript/ast";

export type TypeSyntax =
  | ast.TypeReferenceNode
  | ast.ExpressionWithTypeArguments
  | ast.UnionTypeNode
  | ast.IntersectionTypeNode
  | ast.ConditionalTypeNode
  | ast.FunctionTypeNode
  | ast.ConstructorTypeNode
  | ast.TypeOperatorNode
  | ast.InferTypeNode
  | ast.ArrayTypeNode
  | ast.IndexedAccessTypeNode
  | ast.LiteralTypeNode
  | ast.ThisTypeNode
  | ast.TypePredicateNode
  | ast.TypeQueryNode
  | ast.ImportTypeNode
  | ast.MappedTypeNode
  | ast.TypeLiteralNode
  | ast.TupleTypeNode
  | ast.NamedTupleMember
  | ast.OptionalTypeNode
  | ast.RestTypeNode
  | ast.ParenthesizedTypeNode
  | ast.TemplateLiteralTypeNode
  | ast.JSDocTypeExpression
  | ast.JSDocAllType
  | ast.JSDocNullableType
  | ast.JSDocNonNullableType
  | ast.JSDocOptionalType
  | ast.JSDocVariadicType;

export type MemberSyntax =
  | ast.PropertySignatureDeclaration
  | ast.MethodSignatureDeclaration
  | ast.CallSignatureDeclaration
  | ast.ConstructSignatureDeclaration
  | ast.IndexSignatureDeclaration
  | ast.GetAccessorDeclaration
  | ast.SetAccessorDeclaration;
