import ts from 'typescript';

/**
 * Gives a function from an element and a property to the words that the property accepts, if its
 * type is a choice of words. The manifest has only the names of types such as `ButtonVariant`.
 */
export function readChoices(declarations) {
  const program = ts.createProgram([declarations], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarations));
  const exported = new Map(checker.getExportsOfModule(module).map((it) => [it.name, it]));
  return (element, property) => {
    const instance = checker.getDeclaredTypeOfSymbol(
      checker.getAliasedSymbol(exported.get(element.name)),
    );
    const { types = [] } = checker.getTypeOfSymbol(instance.getProperty(property));
    return types.every((type) => type.isStringLiteral()) ? types.map(({ value }) => value) : [];
  };
}
