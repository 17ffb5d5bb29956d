package org.abcalc.core.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.abcalc.Call;
import org.abcalc.FunctionDefinition;
import org.abcalc.Parameter;
import org.abcalc.Value;
import org.abcalc.ValueType;
import org.abcalc.core.error.Complaints;
import org.abcalc.core.error.Failure;
import org.abcalc.core.error.Message;
import org.abcalc.core.method.StaticMethod.Input;
import org.jspecify.annotations.Nullable;

/** The methods of one name as one function. A call goes to the first that takes its arguments, the most exact first. */
final class Overloads implements FunctionDefinition.Body {
    private final List<StaticMethod> methods;

    private Overloads(List<StaticMethod> methods) {
        this.methods = methods;
    }

    static FunctionDefinition define(List<StaticMethod> unordered) {
        List<StaticMethod> methods = new ArrayList<>(unordered);
        methods.sort(Comparator.comparing(StaticMethod::hasRest)
                .thenComparingInt(Overloads::rank)
                .thenComparing(method -> method.method.toString()));
        FunctionDefinition.Builder function =
                FunctionDefinition.named(methods.get(0).method.getName());
        parameters(methods).forEach(function::parameter);
        return function.returns(
                        common(methods.stream().map(method -> method.resultType).toList()))
                .body(new Overloads(methods));
    }

    private static int rank(StaticMethod method) {
        return method.inputs.stream().mapToInt(input -> input.type().rank()).sum();
    }

    /** Returns the parameters of the one signature that covers all the methods. */
    private static List<Parameter> parameters(List<StaticMethod> methods) {
        int required =
                methods.stream().mapToInt(method -> method.required).min().orElseThrow();
        int count =
                methods.stream().mapToInt(method -> method.inputs.size()).max().orElseThrow();
        List<List<Input>> places = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            places.add(methods.stream()
                    .map(method -> method.inputAt(index))
                    .filter(Objects::nonNull)
                    .toList());
        }
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Input> inputs = places.get(i);
            Parameter parameter = Parameter.of(
                    nameAt(i, places),
                    common(inputs.stream().map(input -> input.type().declared()).toList()));
            if (inputs.stream().anyMatch(input -> input.type().takesNull())) {
                parameter = parameter.acceptingNull();
            }
            if (i == count - 1 && methods.stream().anyMatch(StaticMethod::hasRest)) {
                parameter = parameter.rest();
            }
            parameters.add(i < required ? parameter : parameter.optional());
        }
        return parameters;
    }

    /** Without the names from {@code javac -parameters}, a parameter is named for its type, and numbered if need be. */
    private static String nameAt(int index, List<List<Input>> places) {
        List<String> names = places.stream()
                .map(inputs -> Objects.requireNonNullElse(
                        inputs.get(0).name(), inputs.get(0).type().noun()))
                .toList();
        String name = names.get(index);
        return names.indexOf(name) == names.lastIndexOf(name) ? name : name + (index + 1);
    }

    private static ValueType common(List<ValueType> types) {
        if (types.stream().distinct().count() == 1) {
            return types.get(0);
        }
        return List.of(ValueType.NUMBER, ValueType.INTEGER).containsAll(types) ? ValueType.NUMBER : ValueType.ANY;
    }

    @Override
    public @Nullable Object apply(Call call) {
        if (methods.size() == 1) {
            return methods.get(0).call(call);
        }
        StaticMethod nearest = null;
        for (StaticMethod method : methods) {
            if (method.takes(call.count())) {
                if (fits(method, call)) {
                    return method.call(call);
                }
                nearest = nearest == null ? method : nearest;
            }
        }
        if (nearest == null) {
            throw Failure.type(Message.of("method.no-overload")
                    .with("function", methods.get(0).method.getName())
                    .with("count", call.count()));
        }
        for (int i = 0; i < call.count(); i++) {
            if (call.value(i).isNull() && !typeAt(nearest, i).takesNull()) {
                if (!call.has(i)) {
                    throw Complaints.invalid(call, i, Message.of("call.empty-argument"));
                }
                return null;
            }
        }
        // This fails, and says which argument is wrong.
        return nearest.call(call);
    }

    private static boolean fits(StaticMethod method, Call call) {
        for (int i = 0; i < call.count(); i++) {
            Value value = call.value(i);
            JavaType type = typeAt(method, i);
            if (!(value.isNull() ? type.takesNull() : type.fits().test(value))) {
                return false;
            }
        }
        return true;
    }

    private static JavaType typeAt(StaticMethod method, int index) {
        return Objects.requireNonNull(method.inputAt(index)).type();
    }
}
