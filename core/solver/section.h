#pragma once

#include "core/project/project.h"

// The rocking section of one wall, by the monolithic beam analogy (Zhu 2024 §3.4.2 and §4.5) or on a Winkler bed
// (Kovacs and Wiebe 2019 §2.2).
namespace rockwood {

struct BarState {
    double arm = 0; ///< from the toe
    double strain = 0;
    double force = 0;
};

struct PanelSection {
    double neutralAxisDepth = 0; ///< c, from the toe; negative if the whole panel has lifted
    double toeStrain = 0;        ///< as checked, so with Eq. 3-4's amplification
    double toeStress = 0;
    double plasticDepth = 0; ///< from the toe, over which the stress is the strength
    double compression = 0;
    double compressionArm = 0;   ///< from the toe
    double shortening = 0;       ///< of the panel under its added axial force, which relieves the tendons
    double coupling = 0;         ///< net upward force from the UFPs
    double recentringMoment = 0; ///< of tendons and weight, about the compression
    double baseMoment = 0;       ///< bending in the panel itself
    std::vector<BarState> tendons;
    std::vector<BarState> fuses;
};

struct JointSection {
    double slip = 0;
    double force = 0; ///< in all the plates of the joint
};

struct SectionState {
    double rotation = 0;
    double moment = 0;
    double recentringMoment = 0;
    bool converged = false;
    std::vector<PanelSection> panels; ///< from the side that lifts to the side that the roof moves towards
    std::vector<JointSection> joints;
    std::vector<JointSection> columns; ///< the boundary columns, if any, in the same order as the panels
};

/// Of any joint or boundary column, either way.
[[nodiscard]] double largestSlip(const SectionState& state);

class Section {
public:
    /// `sense` is +1 if the roof moves towards positive x, and −1 for the other way. `type` must outlive the section.
    Section(const WallType& type, double height, double cantileverHeight, StrainFormula formula, int sense = 1);

    /// No part is removed when it passes its limit; the checks report that.
    [[nodiscard]] SectionState at(double rotation) const;

    /// From zero until a part crushes or ruptures, but at least to `least` and at most to `most`.
    [[nodiscard]] std::vector<SectionState> curve(double least, double most) const;

    [[nodiscard]] double decompressionCurvature() const { return decompressionCurvature_; }
    /// Toe strain over neutral axis depth, before any amplification.
    [[nodiscard]] double curvature(double rotation, double depth) const;
    [[nodiscard]] double contactModulus() const;

    static constexpr double endEffect = 0.7;           ///< E_con / E, Zhu 2024 Eq. 3-5
    static constexpr double strainAmplification = 1.3; ///< φ_t, Zhu 2024 Eq. 3-4

private:
    /// Fills in panel `p` and its joints for the depth given, and returns the net upward force on it.
    double tryDepth(SectionState& state, std::size_t p, double depth) const;
    void setStressBlock(PanelSection& panel, double rotation) const;
    void sumMoments(SectionState& state) const;
    [[nodiscard]] bool intact(const SectionState& state) const;

    const WallType& type_;
    double height_;
    double cantileverHeight_;
    StrainFormula formula_;
    int sense_;
    double weight_;
    double decompressionCurvature_;
    double jointStrength_ = 0;
    double jointStiffness_ = 0;
    double jointHardening_ = 0;
};

} // namespace rockwood
