package shop;

import java.util.EventObject;
import java.util.logging.Level;
import lombok.Value;
import lombok.extern.slf4j.Slf4j;
import org.apache.commons.logging.LogFactory;
import org.apache.logging.log4j.LogManager;
import org.slf4j.MDC;
import org.slf4j.ext.XLoggerFactory;
import org.springframework.data.domain.Example;
import org.springframework.data.util.Pair;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BeanPropertyBindingResult;

/** Each statement starts with "by" and the name of its route. */
@Slf4j
final class Routes {
  @Value
  static class Reply {
    Member member;
  }

  static void logByEach(Members members) {
    Member member = members.findAll().get(0);

    log.info("by concatenation " + member);
    log.info(String.format("by format %s", member));
    log.info("by toString {}", member.toString());
    log.info("by dto {}", new Reply(member));
    log.info("by response {}", ResponseEntity.ok(member));
    log.info("by pair {}", Pair.of(1, member));
    log.info("by example {}", Example.of(member));
    log.info("by event {}", new EventObject(member));
    log.info("by builder {}", Member.builder().phone(member.getPhone()));
    log.info("failed", new IllegalStateException("by exception " + member));
    try (var scope = MDC.putCloseable("member", String.valueOf(member))) {
      log.info("by mdc");
    }

    var errors = new BeanPropertyBindingResult(new Reply(member), "reply");
    errors.rejectValue("member", "unknown");
    log.info("by errors {}", errors.getFieldErrors());

    var rejected = new BeanPropertyBindingResult(member, "member");
    rejected.rejectValue("phone", "unknown");
    log.info("as a rejected value {}", rejected.getFieldErrors());

    LogManager.getLogger("shop").info("by log4j {}", member);
    LogFactory.getLog("shop").info("by commons " + member);
    java.util.logging.Logger.getLogger("shop").log(Level.INFO, "by jul {0}", member);
    System.getLogger("shop").log(System.Logger.Level.INFO, "by platform {0}", member);
    XLoggerFactory.getXLogger("shop").atInfo().addKeyValue("member", member).log("by extended");
    System.out.println("by console " + member);

    log.info("as an argument {}", member);
  }
}
