add_executable(solver-bench bench/solver_bench.cpp)
target_link_libraries(solver-bench PRIVATE dualscope-solver CLI11::CLI11)
target_compile_definitions(solver-bench PRIVATE DUALSCOPE_CLI="$<TARGET_FILE:dualscope-cli>")
