package org.heartwood.runtime;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.host.PluginFailure;
import org.heartwood.core.text.Message;

/** Stands between Heartwood and an object of a user's plug-in, so that whatever it throws bears the plug-in's name. */
final class Guard implements InvocationHandler {
    private final Function<Throwable, Message> blame;
    private final Object target;

    private Guard(Function<Throwable, Message> blame, Object target) {
        this.blame = blame;
        this.target = target;
    }

    static <T> T around(Object target, Class<T> type, Function<Throwable, Message> blame) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Guard(blame, target)));
    }

    @Override
    public @Nullable Object invoke(@Nullable Object proxy, @Nullable Method called, Object @Nullable [] arguments)
            throws Throwable {
        Method method = Objects.requireNonNull(called);
        if (method.getName().equals("equals") && arguments != null) {
            return proxy == arguments[0];
        }
        Throwable thrown;
        try {
            Object result = method.invoke(target, arguments);
            if (result != null || method.getReturnType() == void.class) {
                return result;
            }
            thrown = new NullPointerException(method.getName() + "() returned null");
        } catch (InvocationTargetException e) {
            thrown = Objects.requireNonNull(e.getCause());
        }
        for (Class<?> declared : method.getExceptionTypes()) {
            if (declared.isInstance(thrown)) {
                throw thrown;
            }
        }
        throw thrown instanceof OutOfMemoryError || thrown instanceof CancellationException
                ? thrown
                : new PluginFailure(blame.apply(thrown), thrown);
    }
}
