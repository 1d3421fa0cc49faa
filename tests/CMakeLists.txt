find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

add_library(test-support STATIC)
dualscope_sources(test-support support/*.cpp)
target_link_libraries(test-support PUBLIC dualscope-figures GTest::gtest rapidcheck)
target_compile_definitions(test-support PUBLIC DUALSCOPE_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")


# One CTest entry per folder of tests, as starting a program for each test would take longer than most tests do.
function(dualscope_tests target)
    foreach(suite IN LISTS ARGN)
        add_test(NAME ${suite} COMMAND ${target} --gtest_filter=${suite}*)
        set_tests_properties(${suite} PROPERTIES TIMEOUT 1200 FAIL_REGULAR_EXPRESSION "Running 0 tests"
                             ENVIRONMENT "RC_PARAMS=seed=1;LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/leaks.supp")
    endforeach()
endfunction()

add_executable(solver-tests)
dualscope_sources(solver-tests solver/*.cpp figures/*.cpp app/*.cpp)
target_link_libraries(solver-tests PRIVATE test-support GTest::gtest_main nlohmann_json::nlohmann_json ZLIB::ZLIB)
target_compile_definitions(solver-tests PRIVATE DUALSCOPE_CLI="$<TARGET_FILE:dualscope-cli>"
                           DUALSCOPE_LOGGERS="${PROJECT_SOURCE_DIR}/loggers" DUALSCOPE_COMPILER="${CMAKE_CXX_COMPILER}")
add_dependencies(solver-tests dualscope-cli)
dualscope_tests(solver-tests Model Pricing Engine Kinds Method Integer Blocks Routing Logs Check Formats Analysis Experiment Figures Cli Reference)

# On its own, so that the thread sanitizer's build stays small.
add_executable(worker-tests worker/background_test.cpp)
target_link_libraries(worker-tests PRIVATE test-support GTest::gtest_main)
dualscope_tests(worker-tests Background)

# The tests compile it themselves. Here it meets the project's warnings and clang-tidy.
add_library(logger-example OBJECT ${PROJECT_SOURCE_DIR}/loggers/examples/lot_sizing_clp.cpp)
target_include_directories(logger-example PRIVATE ${PROJECT_SOURCE_DIR}/loggers)
target_include_directories(logger-example SYSTEM PRIVATE ${Cbc_INCLUDE_DIRS})

add_executable(solver-bench bench/solver_bench.cpp)
target_link_libraries(solver-bench PRIVATE dualscope-solver CLI11::CLI11)
target_compile_definitions(solver-bench PRIVATE DUALSCOPE_CLI="$<TARGET_FILE:dualscope-cli>")
add_dependencies(solver-bench dualscope-cli)

add_executable(routing-bench bench/routing_bench.cpp)
target_link_libraries(routing-bench PRIVATE dualscope-solver)

add_executable(log-bench bench/log_bench.cpp)
target_link_libraries(log-bench PRIVATE dualscope-solver)

if(DUALSCOPE_WINDOW)
    find_package(Qt6 REQUIRED COMPONENTS Test)
    add_executable(window-tests)
    dualscope_sources(window-tests ui/*.cpp)
    target_link_libraries(window-tests PRIVATE test-support dualscope-ui Qt6::Test)
    target_compile_definitions(window-tests PRIVATE DUALSCOPE_WINDOW="$<TARGET_FILE:dualscope>")
    add_dependencies(window-tests dualscope)
    dualscope_tests(window-tests Window Lessons Export Monkey)

    add_executable(window-bench bench/window_bench.cpp)
    target_link_libraries(window-bench PRIVATE dualscope-ui)
endif()
