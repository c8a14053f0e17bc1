package shop;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
class MemberController {
  @ToLevelledString(brief = {"name", "phone"})
  record Application(String name, @Secret @Size(max = 10) String phone) {}

  record Family(List<@Valid Application> applications) {}

  private final Members members;

  @PostMapping("/members")
  Member join(@Valid @RequestBody Application application) {
    return members.save(
        Member.builder().name(application.name()).phone(application.phone()).build());
  }

  @PostMapping("/families")
  void joinAll(@Valid @RequestBody Family family) {
    family.applications().forEach(this::join);
  }

  @GetMapping("/failure")
  void fail() {
    throw new IllegalStateException("uncaught " + members.findAll().get(0));
  }
}
