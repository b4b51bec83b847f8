Stream.of("b", "a").sorted().map(String::toUpperCase).toArray()
