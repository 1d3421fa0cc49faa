# Run as a script: writes OUTPUT, a source file that holds the FILES below ROOT. See solver/support/embedded.h.
set(arrays "")
set(entries "")
set(index 0)
foreach(file IN LISTS FILES)
    file(READ "${ROOT}/${file}" hex HEX)
    string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${hex}")
    string(APPEND arrays "constexpr char file${index}[] = {${bytes}};\n")
    string(APPEND entries "    {\"${file}\", {file${index}, sizeof file${index}}},\n")
    math(EXPR index "${index} + 1")
endforeach()
file(WRITE "${OUTPUT}" "#include \"solver/support/embedded.h\"\nnamespace dualscope {\nnamespace {\n${arrays}"
     "constexpr EmbeddedFile all[] = {\n${entries}};\n}\nstd::span<const EmbeddedFile> embeddedFiles() { return all; }\n}\n")
