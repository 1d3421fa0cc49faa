#include "solver/experiment/runner.h"
#include "tests/support/fixtures.h"

namespace dualscope {
namespace {

std::vector<JobResult> resultsOfJobs(const std::vector<Job>& jobs, const std::string& folder) {
    const std::atomic<bool> cancel = false;
    return runExperiment(jobs, folder, 1, cancel, [](const ExperimentProgress&) {});
}

}  // namespace

TEST(ExperimentFolders, AllInstancesOfAFileAreTaken) {
    const Scratch scratch;
    ExperimentSpec spec{
        {fixture("awkward/two-instances.txt"), fixture("awkward/named-instances.txt")}, {}, 1, scratch / "out"};
    const std::vector<JobResult> results = resultsOfJobs(jobsOf(spec), spec.folder);
    ASSERT_EQ(results.size(), 4U);
    EXPECT_EQ(results[1].job.instance.set, "two-instances");
    EXPECT_EQ(results[1].job.instance.name, "demo_01");
    EXPECT_NEAR(results[0].value.value(), 2, 1e-9);
    EXPECT_NEAR(results[1].value.value(), 3, 1e-9);
    EXPECT_NEAR(results[3].value.value(), 5, 1e-9);

    const Job& last = results[3].job;
    EXPECT_EQ(shell(commandFor(last, DUALSCOPE_CLI, scratch / "alone")).status, 0);
    EXPECT_EQ(storedResult(scratch / "alone", last.key).value().value, results[3].value);

    spec.words = {{"instance", "2"}};
    ASSERT_EQ(jobsOf(spec).size(), 2U);
    EXPECT_EQ(jobsOf(spec)[1].key, last.key);
}

TEST(ExperimentFolders, AnotherExperimentGetsAnotherFolder) {
    const Scratch scratch;
    const std::vector<Job> first = jobsOf({{"example:chvatal"}, {}, 1, ""});
    const std::vector<Job> second = jobsOf({{"example:chvatal", "example:paper-mill"}, {}, 1, ""});
    EXPECT_EQ(claimFolder(first, scratch / "out"), scratch / "out");
    resultsOfJobs(first, scratch / "out");
    EXPECT_EQ(claimFolder(first, scratch / "out"), scratch / "out");
    EXPECT_EQ(claimFolder(second, scratch / "out/"), scratch / "out 2");
    writeJobList(second, scratch / "out 2");
    EXPECT_EQ(claimFolder(second, scratch / "out"), scratch / "out 2");
    EXPECT_EQ(storedExperiment(scratch / "out").results.size(), 1U);
    EXPECT_EQ(storedExperiment(scratch / "out 2").total, 2);
    EXPECT_EQ(storedExperiment(scratch / "out 2").results.size(), 1U) << "the known result is taken over";
    EXPECT_TRUE(contains(errorOf([&] { storedExperiment(scratch / "none"); }), "holds no experiment"));
}

TEST(ExperimentFolders, AFileThatCouldNotBeReadIsTriedAgain) {
    const Scratch scratch;
    const std::vector<Job> jobs = jobsOf({{fixture("awkward/ampl-data.dat")}, {}, 1, ""});
    JobResult refused;
    refused.job = jobs.at(0);
    refused.status = "error";
    storeResult(scratch / "out", refused);
    EXPECT_EQ(resultsOfJobs(jobs, scratch / "out").at(0).status, "optimal");
}

}  // namespace dualscope
