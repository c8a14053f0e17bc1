package dev.levelled.slf4j.internal.settings;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicReference;
import javax.management.DynamicMBean;
import javax.management.InstanceAlreadyExistsException;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.MBeanServerFactory;
import javax.management.ObjectName;
import org.jspecify.annotations.Nullable;

/**
 * The JMX bean's entry in the platform's server, which outlives any application. Not every back end
 * says when it stops, so the server gets a proxy made of the JDK's classes alone, which refers to
 * this object weakly. An undeployed application can then be collected, and takes its entry along.
 */
final class JmxRegistration implements InvocationHandler {
  private static final String NAME = "dev.levelled:type=Settings";

  private final MBeanServer server = ManagementFactory.getPlatformMBeanServer();
  private final AtomicReference<@Nullable ObjectName> name = new AtomicReference<>();
  private final DynamicMBean bean;

  private JmxRegistration(DynamicMBean bean) {
    this.bean = bean;
  }

  /** Whether the platform's server exists. Asking does not start it. */
  static boolean isJmxRunning() {
    try {
      for (MBeanServer server : MBeanServerFactory.findMBeanServer(null)) {
        if (server.isRegistered(new ObjectName(ManagementFactory.RUNTIME_MXBEAN_NAME))) {
          return true;
        }
      }
      return false;
    } catch (JMException e) {
      throw new IllegalStateException(e);
    }
  }

  static JmxRegistration of(Tuning tuning) {
    try {
      JmxRegistration registration = new JmxRegistration(new SettingsBean(tuning));
      registration.register(weakProxy(registration));
      return registration;
    } catch (JMException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  void close() {
    ObjectName registered = name.getAndSet(null);
    try {
      if (registered != null) {
        server.unregisterMBean(registered);
      }
    } catch (JMException e) {
      // Somebody else has removed it.
    }
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    try {
      return method.invoke(bean, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  /** A {@code Cleaner} would need a thread, and its action would keep this class loader alive. */
  @SuppressWarnings({"deprecation", "removal", "Finalize"})
  @Override
  protected void finalize() {
    close();
  }

  private void register(Object proxy) throws JMException {
    for (int instance = 1; name.get() == null; instance++) {
      ObjectName candidate = new ObjectName(instance == 1 ? NAME : NAME + ",instance=" + instance);
      try {
        name.set(server.registerMBean(proxy, candidate).getObjectName());
      } catch (InstanceAlreadyExistsException e) {
        // Another application in this JVM has that name.
      }
    }
  }

  /** A bean whose every call is {@code reference.get().invoke(...)}. */
  private static Object weakProxy(InvocationHandler target) throws ReflectiveOperationException {
    MethodHandles.Lookup lookup = MethodHandles.publicLookup();
    MethodHandle get =
        lookup
            .findVirtual(Reference.class, "get", methodType(Object.class))
            .bindTo(new WeakReference<>(target))
            .asType(methodType(InvocationHandler.class));
    MethodHandle invoke =
        lookup.findVirtual(
            InvocationHandler.class,
            "invoke",
            methodType(Object.class, Object.class, Method.class, Object[].class));
    ClassLoader platform = ClassLoader.getPlatformClassLoader();
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    thread.setContextClassLoader(platform); // JDK 17 defines the handler's class there.
    try {
      InvocationHandler handler =
          MethodHandleProxies.asInterfaceInstance(
              InvocationHandler.class, MethodHandles.collectArguments(invoke, 0, get));
      return Proxy.newProxyInstance(platform, new Class<?>[] {DynamicMBean.class}, handler);
    } finally {
      thread.setContextClassLoader(context);
    }
  }
}
