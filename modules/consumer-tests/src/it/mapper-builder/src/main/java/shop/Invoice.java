package shop;

import java.util.List;

public record Invoice(String number, String channel, Office office, List<String> recipients) {}
