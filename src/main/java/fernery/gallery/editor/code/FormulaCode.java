package fernery.gallery.editor.code;

import fernery.gallery.code.Syntax;
import fernery.model.Family;
import fernery.model.Parameter;
import fernery.model.Settings;

/** The formula of any family that has one. */
public final class FormulaCode implements FamilyCode {
    @Override
    public boolean covers(Family family, Parameter<?> parameter) {
        return parameter.key().equals("figure.formula");
    }

    @Override
    public Syntax syntax(Parameter<?> parameter, Settings settings) {
        return Syntax.EXPRESSION;
    }
}
