// Another program that links the installed core.
#include <core/assess/review.h>
#include <core/io/project_file.h>

#include <cmath>

int main() {
    using namespace rockwood;
    const Result<LoadedProject> example = loadProject("example:ufp-3");
    const Result<Model> model = example ? Model::build(example->project, Direction::X) : example.problem();
    return model && std::abs(model->firstMode().period - 0.348639) < 1e-5 ? 0 : 1; // OpenSees' value
}
