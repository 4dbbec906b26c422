package com.smartsupplypro.support;

import java.sql.Connection;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Counts the SQL statements that the calling thread prepares. */
public class StatementCounter implements BeanPostProcessor {
    private static final ThreadLocal<AtomicInteger> COUNT = ThreadLocal.withInitial(AtomicInteger::new);

    public static int during(Runnable work) {
        COUNT.get().set(0);
        work.run();
        return COUNT.get().get();
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!(bean instanceof DataSource)) {
            return bean;
        }
        ProxyFactory pool = new ProxyFactory(bean);
        pool.setProxyTargetClass(true);
        pool.addAdvice((org.aopalliance.intercept.MethodInterceptor) call -> {
            Object result = call.proceed();
            return result instanceof Connection connection ? counting(connection) : result;
        });
        return pool.getProxy();
    }

    private static Object counting(Connection connection) {
        return ProxyFactory.getProxy(Connection.class, new CountingInterceptor(connection));
    }

    private record CountingInterceptor(Connection connection) implements org.aopalliance.intercept.MethodInterceptor {
        @Override
        public Object invoke(org.aopalliance.intercept.MethodInvocation call) throws Throwable {
            if (call.getMethod().getName().endsWith("Statement")) {
                COUNT.get().incrementAndGet();
            }
            return AopUtils.invokeJoinpointUsingReflection(connection, call.getMethod(), call.getArguments());
        }
    }
}
