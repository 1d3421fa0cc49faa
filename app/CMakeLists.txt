add_library(dualscope-arguments STATIC arguments.cpp)
target_link_libraries(dualscope-arguments PUBLIC dualscope-figures CLI11::CLI11)
target_compile_definitions(dualscope-arguments PUBLIC DUALSCOPE_VERSION="${PROJECT_VERSION}")

add_executable(dualscope-cli)
dualscope_sources(dualscope-cli cli/*.cpp)
target_link_libraries(dualscope-cli PRIVATE dualscope-arguments)

if(DUALSCOPE_STATIC AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    target_link_options(dualscope-cli PRIVATE -static-libstdc++ -static-libgcc)
endif()

if(DUALSCOPE_WINDOW)
    add_executable(dualscope window_main.cpp)
    target_link_libraries(dualscope PRIVATE dualscope-arguments dualscope-ui)
endif()
