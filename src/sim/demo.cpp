#include "sim/demo.h"

#include "site/sitefile.h"

std::unique_ptr<Simulator> startDemo(double speed)
{
    SiteSettings site = SiteFile::load(":/demo-site.json");
    site.path.clear();
    auto simulator = std::make_unique<Simulator>(site, Simulator::Places::Private, speed);
    for (const char *id : {"standby", "gatehouse"}) {
        simulator->withController(
            id, [](SimController &controller) { controller.machine().setMode(Mode::Auto); });
    }
    const auto run = [&](const char *id, double demand, double fuel) {
        simulator->withController(id, [&](SimController &controller) {
            controller.machine().setDemand(demand);
            controller.machine().setFuel(fuel);
            controller.machine().runOnLoad();
        });
    };
    run("prime", 0.68, 74);
    run("pump", 0.55, 91);
    run("mobile", 0.41, 58);
    return simulator;
}

SiteSettings withDemoNames(SiteSettings site)
{
    const QHash<QString, QString> names{{"standby", Tr::tr("Standby set")},
                                        {"prime", Tr::tr("Prime set")},
                                        {"gatehouse", Tr::tr("Gatehouse")},
                                        {"pump", Tr::tr("Water pump")},
                                        {"mobile", Tr::tr("Mobile set")}};
    site.name = Tr::tr("Demo plant");
    for (GensetSettings &genset : site.gensets) {
        genset.name = names.value(genset.id);
        if (genset.modelProfile()->has("sensor.value_1")) {
            genset.points = {{"sensor.value_1", {Tr::tr("Coolant temperature"), "°C"}},
                             {"sensor.value_2", {Tr::tr("Oil pressure"), "kPa"}},
                             {"sensor.value_3", {Tr::tr("Fuel level"), "%"}}};
        }
    }
    return site;
}
