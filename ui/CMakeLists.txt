add_library(dualscope-ui STATIC)
dualscope_sources(dualscope-ui)
target_link_libraries(dualscope-ui
    PUBLIC dualscope-figures Qt6::Widgets
    PRIVATE Qt6::Charts Qt6::Svg Qt6::PrintSupport)
target_compile_definitions(dualscope-ui PUBLIC QT_NO_KEYWORDS)
target_precompile_headers(dualscope-ui PRIVATE <QtWidgets> <fmt/format.h> <filesystem> <thread> <variant>)
