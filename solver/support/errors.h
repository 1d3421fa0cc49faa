#pragma once

#include <stdexcept>
#include <string>

namespace dualscope {

/// The user's file or options are at fault. The message names the place and the cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;

    /// Lines count from 1; line 0 stands for the file as a whole.
    InputError(const std::string& file, int line, const std::string& cause)
        : std::runtime_error(file + (line > 0 ? ", line " + std::to_string(line) : "") + ": " + cause) {}
};

/// A file could not be written. Whatever it held before is still there.
class WriteError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace dualscope
