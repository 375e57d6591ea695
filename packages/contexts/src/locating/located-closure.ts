// Without generated code, a wrapper round every closure would double the calls. So the commonest nodes note their own errors.

import { readField } from "../field.js";
import type { PlannedNode } from "../linking/planned-node.js";
import { childrenOf, type Run } from "../plan.js";
import { located, noted } from "./locate.js";

export function locatedClosure(site: PlannedNode): Run {
  const { node, plan } = site;
  const { form } = plan;
  if (form?.kind === "constant" || form?.kind === "parameter") return plan.link(site);
  if (form?.kind === "field" && form.of === "record") {
    return ({ record, call }) => {
      try {
        return readField(form, record, record);
      } catch (error) {
        throw noted(error, node, call);
      }
    };
  }
  if (form?.kind === "apply" && !plan.guard && node.children.length === 2) {
    const { fn } = form;
    const [a, b] = childrenOf(site) as [Run, Run];
    return (frame) => {
      try {
        return fn(a(frame), b(frame));
      } catch (error) {
        throw noted(error, node, frame.call);
      }
    };
  }
  return located(plan.link(site), node);
}
