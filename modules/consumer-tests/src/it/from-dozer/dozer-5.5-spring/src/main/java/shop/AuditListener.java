package shop;

import org.dozer.DozerEventListener;
import org.dozer.event.DozerEvent;

public class AuditListener implements DozerEventListener {
  @Override
  public void mappingStarted(DozerEvent event) {}

  @Override
  public void preWritingDestinationValue(DozerEvent event) {}

  @Override
  public void postWritingDestinationValue(DozerEvent event) {}

  @Override
  public void mappingFinished(DozerEvent event) {
    if (event.getDestinationObject() instanceof Invoice invoice) {
      invoice.setAudit(invoice.getAudit() + " and seen");
    }
  }
}
