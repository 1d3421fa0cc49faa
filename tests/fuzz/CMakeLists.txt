add_executable(fuzz-parsers fuzz_parsers.cpp)
target_link_libraries(fuzz-parsers PRIVATE dualscope-figures)
target_link_options(fuzz-parsers PRIVATE -fsanitize=fuzzer)
