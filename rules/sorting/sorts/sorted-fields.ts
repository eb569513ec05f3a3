import type { Node, Project } from "../../../src/api.js";
import { remembered } from "../../remembered.js";
import { entitiesOf } from "../mapping/entities.js";
import { hibernateSearch5 } from "../mapping/hibernate-search-5.js";
import type { IndexField, Stack } from "../mapping/stack.js";
import { filesWithSorts, indexSortsIn, type IndexSort } from "./index-sorts.js";

/** The fields whose values a sort puts in their natural order. */
export function fieldsSortedBy(project: Project, sort: IndexSort): IndexField[] {
  if (sort.order !== "natural") return [];
  const entities = project.cached(entitiesOf);
  const isTargeted = sort.entities.length > 0;
  if (!isTargeted && sort.stack !== hibernateSearch5) return [];
  const fields = (isTargeted ? sort.entities : entities.all(sort.stack))
    .map((entity) => entities.lookUp(sort.stack, entity, sort.name))
    .filter((field) => typeof field !== "string");
  // A sort that does not say what it is for can still only mean the one field of that name.
  return isTargeted || new Set(fields.map(({ property }) => property.declaration)).size === 1 ? fields : [];
}

/** The sorts of one project, by the property that they sort. */
export class SortedFields {
  private readonly byStack = new Map<Stack, Map<Node, [IndexField, IndexSort][]>>();

  constructor(private readonly project: Project) {}

  /** It reads the whole project, once for each stack. */
  sortsOn(stack: Stack, field: IndexField): IndexSort[] {
    const byProperty = remembered(this.byStack, stack, () => this.collect(stack));
    const sorts = byProperty.get(field.property.declaration) ?? [];
    return sorts.flatMap(([{ name }, sort]) => (name === field.name ? sort : []));
  }

  private collect(stack: Stack): Map<Node, [IndexField, IndexSort][]> {
    const { project } = this;
    const byProperty = new Map<Node, [IndexField, IndexSort][]>();
    for (const unit of filesWithSorts(project, stack).flatMap((path) => project.unit(path) ?? [])) {
      for (const sort of indexSortsIn(project.model, unit).filter((each) => each.stack === stack)) {
        for (const field of fieldsSortedBy(project, sort)) {
          remembered(byProperty, field.property.declaration, (): [IndexField, IndexSort][] => []).push([field, sort]);
        }
      }
    }
    return byProperty;
  }
}

export function sortedFieldsOf(project: Project): SortedFields {
  return new SortedFields(project);
}
