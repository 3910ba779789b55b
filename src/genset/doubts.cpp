#include "genset/doubts.h"

#include "genset/mapfit.h"
#include "genset/voltage.h"
#include "support/tr.h"

#include <cmath>
#include <numbers>

namespace {

// A wrong ratio is out by ten. Harmonics, unbalance and a load step are not out by three.
constexpr double widestDisagreement = 3;
constexpr double heaviestOverload = 1.5;

std::optional<Doubt> doubtApparentPower(const Genset &genset)
{
    const Value apparent = genset.value("gen.power.apparent");
    if (!apparent.isGood())
        return std::nullopt;
    double product = 0;
    double productStep = 0;
    for (const char *phase : {"a", "b", "c"}) {
        const QString phaseId = QString("gen.voltage.") + phase;
        const QString voltsId = voltageToShow(genset, phaseId);
        Value volts = genset.value(voltsId);
        if (voltsId != phaseId)
            volts.number /= std::numbers::sqrt3;
        const Value amps = genset.value(QString("gen.current.") + phase);
        // Readings from different moments may straddle a load step.
        if (!volts.isGood() || !amps.isGood() || abs(*amps.readAt - *apparent.readAt) > 250ms)
            return std::nullopt;
        product += volts.number * amps.number / 1000;
        productStep +=
            volts.number * genset.profile().point(QString("gen.current.") + phase)->ratio / 1000;
    }
    const double reported = std::abs(apparent.number);
    const double step = genset.profile().point("gen.power.apparent")->ratio;
    if (reported - step <= widestDisagreement * (product + productStep)
        && product - productStep <= widestDisagreement * (reported + step))
        return std::nullopt;
    return Doubt{"apparent_power", Tr::tr("Apparent power reads %1 kVA, but volts times amps make "
                                          "%2 kVA. The current or power ratio may be wrong.")
                                       .arg(reported, 0, 'f', 1)
                                       .arg(product, 0, 'f', 1)};
}

} // namespace

QList<Doubt> doubtsOf(const Genset &genset)
{
    if (genset.isWrongModel())
        return {{"wrong_model", wrongModelText(genset.profile())}};
    QList<Doubt> doubts;
    if (const std::optional<Doubt> doubt = doubtApparentPower(genset))
        doubts << *doubt;
    const Value power = genset.value("gen.power.active");
    if (const auto rated = genset.settings().rated.kilowatts;
        rated && power.isGood() && std::abs(power.number) > heaviestOverload * *rated) {
        doubts << Doubt{"power_over_rating", Tr::tr("Power reads %1 kW on a set rated %2 kW. The "
                                                    "power ratio or the rating may be wrong.")
                                                 .arg(power.number)
                                                 .arg(*rated)};
    }
    const QList<Point> &points = genset.profile().points;
    for (int index = 0; index < points.size(); ++index) {
        if (points[index].type == PointType::Counter
            && genset.value(index).quality == Quality::Invalid) {
            doubts << Doubt{"counter_base", Tr::tr("%1: %2").arg(points[index].label.text(),
                                                                 genset.qualityReason(index))};
            break;
        }
    }
    return doubts;
}
