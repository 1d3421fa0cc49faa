#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "solver/model/options.h"

/// Options as the words of the command line, which problem files, saved runs and lessons use too.
namespace dualscope {

using OptionWords = std::vector<std::pair<std::string, std::string>>;

/// Sets "method" first, as the parameters' ranges depend on it. Switches take "true" or "false". Throws InputError.
Options withWords(Options options, const OptionWords& words);

/// Everything that differs from the defaults, and the method with all of its parameters.
OptionWords wordsOf(const Options& options);

}  // namespace dualscope
