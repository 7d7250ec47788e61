export { PodstageError } from "@podstage/model";
