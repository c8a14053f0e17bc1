package dev.levelled.boot.web;

import dev.levelled.boot.web.Forms.Card;
import dev.levelled.boot.web.Forms.Customer;
import dev.levelled.boot.web.Forms.Iban;
import dev.levelled.boot.web.Forms.Member;
import dev.levelled.boot.web.Forms.Renamed;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.validation.BindException;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;

/** Takes a value in each of the ways in which Spring can reject one. */
@RestController
class SignUp {
  private static final Logger log = LoggerFactory.getLogger(SignUp.class);

  private final Validator validator;

  SignUp(Validator validator) {
    this.validator = validator;
  }

  @PostMapping("/body")
  void body(@Valid @RequestBody Member member) {}

  @PostMapping("/list")
  void list(@RequestBody List<@Valid Card> cards) {}

  @PostMapping("/method")
  void method(@Valid @RequestBody Member member, @RequestParam(defaultValue = "1") @Min(1) int n) {}

  @PostMapping("/bean")
  void bean(@Valid @ModelAttribute Customer customer) {}

  @PostMapping("/record")
  void record(@Valid @ModelAttribute Card card) {}

  @PostMapping("/nested")
  void nested(@Valid @ModelAttribute Member member) {}

  @PostMapping("/parameter")
  void parameter(@RequestParam Iban iban) {}

  @PostMapping("/unhandled")
  void unhandled(@RequestBody Member member) {
    throw new ConstraintViolationException(validator.validate(member));
  }

  @PostMapping("/own-line")
  void ownLine(@Valid @ModelAttribute Card card, BindingResult result) {
    LogManager.getLogger(SignUp.class).warn("refused {}", result);
    log.warn("refused {} for {}", result.getFieldErrors(), new Card("1", 1));
    log.warn("refused {}", result.toString());
  }

  @PostMapping("/renamed")
  void renamed(@ModelAttribute Renamed renamed) {}

  @PostMapping("/every-call")
  void everyCall(@Valid @ModelAttribute Card card, BindingResult result) {
    Exception failure = new BindException(result);
    org.apache.logging.log4j.Logger api = LogManager.getLogger(SignUp.class);
    api.warn(() -> "from a supplier", failure);
    api.warn("lazy {}", failure::getMessage);
    api.catching(failure);
    api.printf(Level.WARN, "printf %s: %s", "login", failure.getMessage());
    log.atWarn().setCause(failure).log("fluent {}", "with an argument");
    log.atWarn().setCause(new IllegalStateException("its own")).log("{}", failure.getMessage());
    log.atWarn().addKeyValue("errors", result.toString()).log("key-value");
  }

  /** With a constraint on another parameter, the errors come after the arguments are resolved. */
  @PostMapping("/late-errors")
  void lateErrors(
      @Valid @RequestBody Member member,
      BindingResult result,
      @RequestParam(defaultValue = "1") @Min(1) int n) {
    log.warn("refused {}", result.toString());
  }

  @PostMapping("/callable")
  Callable<String> callable(@Valid @RequestBody Member member, BindingResult result) {
    return () -> {
      log.warn("refused {}", result.toString());
      throw new IllegalStateException("refused " + result);
    };
  }

  @PostMapping("/view")
  ModelAndView view(@ModelAttribute Customer customer, BindingResult result) {
    result.rejectValue("passport", "taken");
    return new ModelAndView("forward:/nothing");
  }

  @PostMapping("/nothing")
  void nothing() {}
}
