package org.abcalc.testing;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.abcalc.Expression;
import org.abcalc.core.run.HotSpot;

/** Fuses the trees of an expression at once. Waiting for thousands of them to get hot would take minutes. */
public final class HotTrees {
    private static final Class<?> HEAT = HotSpot.class.getSuperclass();

    private HotTrees() {}

    /** Returns the expression with all its trees fused. */
    public static Expression fused(Expression expression) {
        fuse(expression);
        return expression;
    }

    /** Gives a handle to every tree that has none, not even on trial, and counts those. */
    public static int fuse(Expression expression) {
        int count = 0;
        for (Object heat : heatsOf(expression)) {
            if (get(heat, HEAT, "handle") == null && get(heat, HEAT, "candidate") == null) {
                giveHandle(heat);
                count++;
            }
        }
        return count;
    }

    /** Tells whether a handle has taken over one of the trees. */
    public static boolean hasHandle(Expression expression) {
        return heatsOf(expression).stream().anyMatch(heat -> get(heat, HEAT, "handle") != null);
    }

    private static void giveHandle(Object heat) {
        try {
            boolean isPart = heat instanceof HotSpot;
            Field tree = open(heat.getClass().getDeclaredField(isPart ? "body" : "entry"));
            Method fuse = Class.forName(HEAT.getPackageName() + (isPart ? ".Fusion" : ".EntryFusion"))
                    .getDeclaredMethod("of", tree.getType());
            fuse.setAccessible(true);
            open(HEAT.getDeclaredField("handle")).set(heat, fuse.invoke(null, tree.get(heat)));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The tree cannot be fused", e);
        }
    }

    private static List<Object> heatsOf(Expression expression) {
        Set<Object> parts = Collections.newSetFromMap(new IdentityHashMap<>());
        collect(expression, parts);
        return parts.stream().filter(HEAT::isInstance).toList();
    }

    private static void collect(Object part, Set<Object> parts) {
        if (part instanceof List<?> list) {
            list.forEach(item -> collect(item, parts));
        }
        boolean isOfTree = part instanceof Expression
                || (part != null && part.getClass().getPackageName().equals(HEAT.getPackageName()));
        if (isOfTree && parts.add(part)) {
            for (Field field : part.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    collect(get(part, part.getClass(), field.getName()), parts);
                }
            }
        }
    }

    private static Object get(Object owner, Class<?> type, String name) {
        try {
            return open(type.getDeclaredField(name)).get(owner);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    private static Field open(Field field) {
        field.setAccessible(true);
        return field;
    }
}
