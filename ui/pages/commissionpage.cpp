#include "ui/pages/commissionpage.h"

#include "ui/commission/linechecktab.h"
#include "ui/commission/readingstab.h"
#include "ui/commission/recordtab.h"
#include "ui/commission/registerstab.h"
#include "ui/commission/scantab.h"
#include "ui/commission/traffictab.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/lazytabs.h"

#include <QBoxLayout>
#include <QComboBox>

CommissionPage::CommissionPage(SiteDocument &document)
    : m_document(document)
{
    const SiteSettings site = document.settings().withOwnLinks();
    QComboBox *target = createChoice("target", Tr::tr("Genset"));
    target->setMaximumWidth(scaled(560));
    for (const LinkSettings &link : site.links) {
        const QList<GensetSettings> gensets = site.gensetsOn(link.id);
        if (gensets.isEmpty())
            target->addItem(link.id + "  ·  " + link.place(), "link:" + link.id);
        for (const GensetSettings &genset : gensets) {
            const QString address =
                link.type == LinkType::Can ? QString() : " #" + QString::number(genset.address);
            target->addItem(genset.displayName() + "  ·  " + link.id + address,
                            "genset:" + genset.id);
        }
    }
    if (target->count() == 0)
        target->hide();
    target->setCurrentIndex(std::max(0, target->findData(document.view().toolTarget)));
    QPushButton *bundle = createButton("bundle", Tr::tr("Support bundle…"));
    connect(bundle, &QPushButton::clicked, this, [this] { askForSupportBundle(m_document, this); });
    createPageLayout(this)->addLayout(
        createToolRow(Tr::tr("Commissioning"), nullptr, {target, bundle}));

    const auto choose = [this, target] { showTools(target->currentData().toString()); };
    connect(target, &QComboBox::currentIndexChanged, this, choose);
    choose();
}

void CommissionPage::showTools(const QString &key)
{
    m_document.view().toolTarget = key;
    delete m_tools;
    auto *column = qobject_cast<QVBoxLayout *>(layout());
    if (key.isEmpty()) {
        m_tools = createLabel(
            Tr::tr(
                "These tools need a port, a gateway or a CAN adapter. Add one on the Links page."),
            "hint");
        column->addWidget(m_tools, 1, Qt::AlignCenter);
        return;
    }
    const Genset *genset =
        key.startsWith("genset:") ? m_document.desk().genset(key.section(':', 1)) : nullptr;
    const ToolTarget target{m_document, genset ? genset->settings().link : key.section(':', 1),
                            genset};
    m_document.desk().setFocus(genset);

    auto *tabs = new LazyTabs(m_document.view().toolTab, Tr::tr("Commissioning"));
    tabs->add("scan", Tr::tr("Scan"), [target] { return new ScanTab(target); });
    tabs->add("lineCheck", Tr::tr("Line check"), [target] { return new LineCheckTab(target); });
    tabs->add("traffic", Tr::tr("Traffic"), [target] { return new TrafficTab(target); });
    if (genset) {
        tabs->add("registers", Tr::tr("Registers"), [target] { return new RegistersTab(target); });
        tabs->add("readings", Tr::tr("Reading check"),
                  [target] { return new ReadingsTab(target); });
        tabs->add("checklist", Tr::tr("Checklist and record"),
                  [target] { return new RecordTab(target); });
    }
    column->addWidget(m_tools = tabs, 1);
}
