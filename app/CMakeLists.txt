add_library(dualscope-arguments STATIC arguments.cpp)
target_link_libraries(dualscope-arguments PUBLIC dualscope-figures CLI11::CLI11)
target_compile_definitions(dualscope-arguments PUBLIC DUALSCOPE_VERSION="${PROJECT_VERSION}")

add_executable(dualscope-cli)
dualscope_sources(dualscope-cli cli/*.cpp)
target_link_libraries(dualscope-cli PRIVATE dualscope-arguments)

if(DUALSCOPE_WINDOW AND EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/window_main.cpp)
    add_executable(dualscope window_main.cpp)
    target_link_libraries(dualscope PRIVATE dualscope-arguments dualscope-ui)
endif()
