#include "ui/widgets/lazytabs.h"

#include <QBoxLayout>

namespace {

class LazyTab : public QWidget
{
public:
    explicit LazyTab(std::function<QWidget *()> create)
        : m_create(std::move(create))
    {
    }

private:
    void setVisible(bool isVisible) override
    {
        if (isVisible && m_create) {
            auto *column = new QVBoxLayout(this);
            column->setContentsMargins({});
            column->addWidget(std::exchange(m_create, {})());
        }
        QWidget::setVisible(isVisible);
    }

    std::function<QWidget *()> m_create;
};

} // namespace

LazyTabs::LazyTabs(QString &current, const QString &accessibleName)
    : m_current(current)
{
    setAccessibleName(accessibleName);
    connect(this, &QTabWidget::currentChanged, this, [this] {
        if (isVisible() && currentWidget())
            m_current = currentWidget()->objectName();
    });
}

void LazyTabs::add(const QString &name, const QString &title,
                   const std::function<QWidget *()> &create)
{
    auto *tab = new LazyTab(create);
    tab->setObjectName(name);
    addTab(tab, title);
    if (name == m_current)
        setCurrentWidget(tab);
}
