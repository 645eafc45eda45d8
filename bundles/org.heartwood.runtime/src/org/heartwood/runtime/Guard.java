package org.heartwood.runtime;

import static org.heartwood.runtime.RuntimeMessages.TEXT;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.host.PluginFailure;

/** Stands between Heartwood and an object of a user's plug-in, so that whatever it throws bears the plug-in's name. */
final class Guard implements InvocationHandler {
    private final String plugin;
    private final Object target;

    private Guard(String plugin, Object target) {
        this.plugin = plugin;
        this.target = target;
    }

    static <T> T around(Object target, Class<T> type, String plugin) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Guard(plugin, target)));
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
                : new PluginFailure(TEXT.get("plugin.threw", plugin, thrown.toString()), thrown);
    }
}
