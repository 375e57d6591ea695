// A function's page starts with what it does and an example. Its full signature, which is mostly for the compiler, is last.

import {
  type DeclarationReflection,
  DefaultTheme,
  DefaultThemeRenderContext,
  JSX,
  type PageEvent,
  type ParameterReflection,
  type Reflection,
  type SignatureReflection,
} from "typedoc";

const html = JSX.createElement;

const shortName = ({ name, flags }: ParameterReflection): string =>
  `${flags.isRest ? "..." : ""}${name}${flags.isOptional ? "?" : ""}`;

/** Options are described on their interface's page. */
const linkToType = (context: DefaultThemeRenderContext, { name, type }: ParameterReflection): JSX.Children =>
  name === "options" && type?.type === "reference" && type.reflection
    ? html("p", null, "See ", context.type(type), ".")
    : null;

function signatureOf(context: DefaultThemeRenderContext, signature: SignatureReflection): JSX.Element {
  const { name, parameters = [], comment } = signature;
  const described = parameters.filter((parameter) => parameter.comment);
  const returns = comment?.getTag("@returns");
  const itemOf = (parameter: ParameterReflection): JSX.Element =>
    html(
      "li",
      null,
      html("code", null, shortName(parameter)),
      context.commentSummary(parameter),
      context.typeDetailsIfUseful(parameter, parameter.type),
      linkToType(context, parameter),
    );
  return html(
    "li",
    null,
    html(
      "div",
      { class: "tsd-signature", id: context.getAnchor(signature) },
      `${name}(${parameters.map(shortName).join(", ")})`,
    ),
    html(
      "div",
      { class: "tsd-description" },
      context.commentSummary(signature),
      context.commentTags(signature),
      described.length > 0 && [
        html("h4", null, "Parameters"),
        html("ul", { class: "tsd-parameter-list" }, described.map(itemOf)),
      ],
      returns && [html("h4", null, "Returns"), context.displayParts(returns.content)],
      html(
        "details",
        null,
        html("summary", null, "Full signature"),
        html("div", { class: "tsd-signature" }, context.memberSignatureTitle(signature)),
      ),
    ),
  );
}

export class SummaryFirst extends DefaultTheme {
  override getRenderContext(page: PageEvent<Reflection>): DefaultThemeRenderContext {
    const context = new DefaultThemeRenderContext(this.router, this, page, this.application.options);
    context.memberSignatures = ({ signatures = [] }: DeclarationReflection) =>
      html(
        "ul",
        { class: "tsd-signatures" },
        signatures.map((signature) => signatureOf(context, signature)),
      );
    return context;
  }
}
