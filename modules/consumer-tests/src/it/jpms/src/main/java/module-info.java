module shop {
  requires dev.levelled;
  requires org.slf4j;
}
