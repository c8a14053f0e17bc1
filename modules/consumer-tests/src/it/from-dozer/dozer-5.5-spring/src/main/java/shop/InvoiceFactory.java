package shop;

import org.dozer.BeanFactory;

public class InvoiceFactory implements BeanFactory {
  @Override
  public Object createBean(Object source, Class<?> sourceClass, String id) {
    Invoice invoice = new Invoice();
    invoice.setAudit("made");
    return invoice;
  }
}
